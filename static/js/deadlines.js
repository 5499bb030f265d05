// Says that the due time or the closing time has passed, on a page that was opened before it.

const box = document.querySelector("#deadlines");
const notice = box.firstElementChild;
let due, closing;

// The wall clock, and not a timer: timers stop while a phone sleeps.
function update() {
  const now = Date.now();
  const text = now > closing ? box.dataset.closed : now > due ? box.dataset.late : "";
  if (notice.textContent === text) return;
  notice.textContent = text;
  box.classList.toggle("news", text !== "");
}

function setCountdown(countdown) {
  [due, closing] = countdown.split(" ").map((seconds) => Date.now() + 1000 * Number(seconds));
  update();
}

setCountdown(box.dataset.countdown);
// Each reply gives it again, since a teacher may have moved the times.
document.addEventListener("autosave:countdown", ({ detail }) => setCountdown(detail));
setInterval(update, 500);
document.addEventListener("visibilitychange", update);
