const STORED = "windlass.theme";
const systemDark = matchMedia("(prefers-color-scheme: dark)");

/** Fires "change" when the colours do. */
export const theme = new EventTarget();

/**
 * Follows the system's theme until the button picks the other one.
 * @param {HTMLElement} button
 */
export function offerThemes(button) {
  const system = () => (systemDark.matches ? "dark" : "light");
  const other = () => ((localStorage.getItem(STORED) ?? system()) === "dark" ? "light" : "dark");
  const apply = () => {
    document.documentElement.style.colorScheme = localStorage.getItem(STORED) ?? "";
    button.textContent = other() === "dark" ? "Dark theme" : "Light theme";
    theme.dispatchEvent(new Event("change"));
  };
  button.addEventListener("click", () => {
    if (other() === system()) localStorage.removeItem(STORED);
    else localStorage.setItem(STORED, other());
    apply();
  });
  systemDark.addEventListener("change", apply);
  apply();
}
