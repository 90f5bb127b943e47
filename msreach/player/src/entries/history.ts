import { component } from "../kit/component";

/** As in ui/address.py. */
const DOCUMENT_KEYS = ["g", "sample", "held", "step"];

function place(address: string | URL): string {
  const url = new URL(address, location.href);
  for (const key of DOCUMENT_KEYS) url.searchParams.delete(key);
  return url.href;
}

/** Shows nothing. Streamlit would add a history entry for every edit, and Back would seem to do nothing. */
export default component<null>(() => {
  history.pushState = (state, title, url): void => {
    const method = url && place(url) === place(location.href) ? "replaceState" : "pushState";
    History.prototype[method].call(history, state, title, url);
  };
  return undefined;
});
