import { component } from "../kit/component";
import { recall } from "../kit/memory";

/** Shows nothing. Tells Python where the Walkthrough stands, which it does not hear while stepping. */
export default component<{ run: string }>((host, { run }) => {
  host.send?.(recall(run));
  return undefined;
});
