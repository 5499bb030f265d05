// Sliders ask the server for their figures. Nothing is computed here.

const PATIENCE = 8000; // milliseconds, for one reply
const SETTLING = 500; // of stillness, before the values are read aloud and put in the address

const form = document.querySelector("#bench");
const sliders = form.querySelectorAll("input[type=range]");
const spoken = form.querySelector("#spoken");
const part = (name) => form.querySelector(`[data-part="${name}"]`);
const query = () => new URLSearchParams(new FormData(form)).toString();
const page = () => `${location.pathname}?${query()}`;

let asking = false;
let outdated = false;
let settling;

function showReading(slider) {
  const position = Math.round((slider.value - slider.min) / slider.step);
  const reading = slider.dataset.readings.split("|")[position];
  slider.parentElement.querySelector(".reading").textContent = reading;
  slider.setAttribute("aria-valuetext", reading);
}

function show(html) {
  const reply = new DOMParser().parseFromString(html, "text/html");
  const scrolled = part("heads").firstElementChild?.scrollLeft;
  // With no flow there is no table. The page must not shorten under the reader.
  part("heads").style.minHeight = `${part("heads").offsetHeight}px`;
  for (const fresh of reply.querySelectorAll("[data-part]")) {
    part(fresh.dataset.part)?.replaceChildren(...fresh.childNodes);
  }
  if (scrolled) part("heads").firstElementChild?.scrollTo(scrolled, 0);
  return reply.querySelector("#summary").textContent;
}

function showFailure() {
  const notice = document.createElement("p");
  notice.className = "notice refusal";
  notice.textContent = form.dataset.failure;
  part("causes").replaceChildren(notice);
  return notice.textContent;
}

async function ask() {
  try {
    const options = { redirect: "manual", signal: AbortSignal.timeout(PATIENCE) };
    const response = await fetch(`${form.dataset.update}?${query()}`, options);
    if (response.ok) return show(await response.text());
    // The exercise was paused or closed meanwhile, or the session ended: the page says which.
    if (response.type === "opaqueredirect" || [403, 404, 410].includes(response.status)) {
      history.replaceState(null, "", page());
      location.reload();
      return "";
    }
  } catch {
    // No network, or no reply in time.
  }
  return showFailure();
}

// One request at a time, then one for wherever the sliders have got to. So replies cannot cross,
// and a long drag neither floods the server nor starves the figure.
async function follow() {
  clearTimeout(settling);
  outdated = true;
  if (asking) return;
  asking = true;
  let summary;
  while (outdated) {
    outdated = false;
    summary = await ask();
  }
  asking = false;
  settling = setTimeout(() => {
    if (spoken.textContent !== summary) spoken.textContent = summary;
    history.replaceState(null, "", page());
  }, SETTLING);
}

form.addEventListener("input", ({ target }) => {
  if (target.type === "range") showReading(target);
  if (target.type === "radio") history.replaceState(null, "", page());
  else follow();
});

form.addEventListener("submit", (event) => {
  event.preventDefault();
  follow();
});

form.querySelector("#restart").addEventListener("click", (event) => {
  event.preventDefault();
  for (const slider of sliders) {
    slider.value = slider.dataset.start;
    showReading(slider);
  }
  follow();
});

sliders.forEach(showReading);
form.classList.add("live");
