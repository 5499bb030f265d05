// Pages that may be in a frame of the LMS. See exercises/lms/views/entrance.py.

const POLL_MS = 2000;
const PATIENCE_MS = 2 * 3600 * 1000;

document.querySelector("form[data-submits]")?.submit();

// The message by which LTI Dynamic Registration gives the administrator back to the LMS.
document.querySelector("#close")?.addEventListener("click", () => {
  (window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
});

const link = document.querySelector("#new-tab");
if (link && window.top === window) {
  // A browser that did not tell the server that there is no frame. Nothing will wait for a choice.
  const url = new URL(link.href);
  url.searchParams.set("frame", "");
  location.replace(url);
} else if (link) {
  let until = 0;
  let isAsking = false;
  const ask = async () => {
    if (isAsking || Date.now() > until) return;
    isAsking = true;
    try {
      const { status, url } = await (await fetch(link.dataset.status)).json();
      if (status !== "waiting") until = 0;
      if (url) link.href = url; // The first address would begin the same login again.
      if (status === "chosen") location.replace(link.dataset.reply);
    } catch {
      // It asks again.
    }
    isAsking = false;
  };
  for (const opening of ["click", "auxclick", "contextmenu"]) {
    link.addEventListener(opening, () => (until = Date.now() + PATIENCE_MS));
  }
  setInterval(ask, POLL_MS);
  // Timers are slowed in a hidden tab.
  document.addEventListener("visibilitychange", ask);
}
