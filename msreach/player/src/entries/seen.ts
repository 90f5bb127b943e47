import { component } from "../kit/component";
import { button } from "../kit/dom";

/** A button that presses itself when it is scrolled into view, for work that only some visitors need. */
export default component<string>((host, label) => {
  const ask = (): void => host.send?.(true);
  const watcher = new IntersectionObserver((entries) => {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    watcher.disconnect();
    ask();
  });
  watcher.observe(host.root.appendChild(button(label, ask)));
  host.signal.addEventListener("abort", () => watcher.disconnect());
  return undefined;
});
