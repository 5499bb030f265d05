// Puts the times that belong to no course in the reader's own zone.

const language = document.documentElement.lang === "fr" ? "fr" : "en-GB";
const day = new Intl.DateTimeFormat(language, {
  weekday: "short", day: "numeric", month: "long", year: "numeric",
});
const clock = new Intl.DateTimeFormat(language, {
  hour: "2-digit", minute: "2-digit", timeZoneName: "short",
});

for (const time of document.querySelectorAll("time[data-readers-zone]")) {
  const instant = new Date(time.dateTime);
  time.textContent = `${day.format(instant).replace(",", "")}, ${clock.format(instant)}`;
}
