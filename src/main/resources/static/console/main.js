import { offerSignOut } from "./api/key.js";
import { compareView } from "./compare/compare-view.js";
import { editorView } from "./editor/editor-view.js";
import { jobView } from "./jobs/job-view.js";
import { jobsView } from "./jobs/jobs-view.js";
import { sweepView } from "./sweeps/sweep-view.js";
import { sweepsView } from "./sweeps/sweeps-view.js";
import { byId } from "./ui/dom.js";
import { startRouter } from "./ui/router.js";
import { offerThemes } from "./ui/theme.js";

offerThemes(byId("theme"));
offerSignOut(byId("sign-out"));
startRouter({
  jobs: (visit) => (visit.id ? jobView(visit) : jobsView(visit)),
  sweeps: (visit) => (visit.id ? sweepView(visit) : sweepsView(visit)),
  compare: compareView,
  new: editorView,
});

// A file dropped beside its target would replace the page, and any edits with it.
for (const type of ["dragover", "drop"]) {
  addEventListener(type, (event) => {
    if (event instanceof DragEvent && event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
}
