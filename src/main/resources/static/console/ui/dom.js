/** @typedef {Record<string, string | number | boolean | null | undefined | ((event: Event) => unknown)>} Attributes */

/**
 * Builds an element. Strings become text nodes, never markup; a function under `onclick` or the like is a listener.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes] those that are false or absent are left out
 * @param {Child[]} children
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice("on".length), value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : String(value));
  }
  element.append(...flatten(children));
  return element;
}

/**
 * Replaces an element's content. If that removes the focused control, its namesake takes the focus.
 * @param {Element} parent
 * @param {Child[]} children
 */
export function fill(parent, ...children) {
  const focused = document.activeElement;
  const name = focused && parent.contains(focused) && focused.getAttribute("name");
  parent.replaceChildren(...flatten(children));
  const heir = name && parent.querySelector(`[name="${CSS.escape(name)}"]`);
  if (heir instanceof HTMLElement) heir.focus({ preventScroll: true });
}

/**
 * Makes `live` look like `fresh`, keeping the nodes that are alike, so that polling disturbs neither focus nor a click.
 * @param {ChildNode} live
 * @param {ChildNode} fresh
 */
export function patch(live, fresh) {
  if (live.isEqualNode(fresh)) return;
  if (live.childNodes.length === fresh.childNodes.length && live.cloneNode().isEqualNode(fresh.cloneNode())) {
    const freshChildren = [...fresh.childNodes];
    [...live.childNodes].forEach((child, index) => patch(child, freshChildren[index]));
  } else {
    live.replaceWith(fresh);
  }
}

/** @param {string} id */
export function byId(id) {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no element "${id}".`);
  return element;
}

/**
 * @param {Child[]} children
 * @returns {(Node | string)[]}
 */
function flatten(children) {
  return children.flatMap((child) => (Array.isArray(child) ? flatten(child) : child || []));
}
