// Follows `solus --watch`. A page on disk may not fetch its neighbours, but it may run them.
/* exported keepFollowing */

/**
 * @param {string} file The script that `Page::signal` fills.
 * @param {HTMLElement} errors
 * @param {() => void} beforeReload
 */
function keepFollowing(file, errors, beforeReload) {
  /** @type {string | undefined} */
  let shown;
  /** @type {(version: string, text: string) => void} */
  const follow = (version, text) => {
    errors.hidden = text === "";
    if (errors.textContent !== text) errors.textContent = text;
    shown ??= version;
    if (version !== shown) {
      beforeReload();
      location.reload();
    }
  };
  Object.assign(window, { follow });
  const poll = () => {
    const script = document.createElement("script");
    script.src = `${encodeURIComponent(file)}?${Date.now()}`;
    script.onload = script.onerror = (event) => {
      script.remove();
      setTimeout(poll, event instanceof Event && event.type === "load" ? 250 : 2000);
    };
    document.head.append(script);
  };
  poll();
}
