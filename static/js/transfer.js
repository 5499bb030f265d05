// The server cuts an oversize upload short with a bare error page, so say why before it is sent.

const input = document.querySelector("#files");

input.addEventListener("change", () => {
  const { mostBytes, tooLarge, mostFiles, tooMany } = input.dataset;
  const bytes = [...input.files].reduce((sum, file) => sum + file.size, 0);
  let cause = "";
  if (input.files.length > Number(mostFiles)) cause = tooMany;
  if (bytes > Number(mostBytes)) cause = tooLarge;
  input.setCustomValidity(cause);
  input.setAttribute("aria-invalid", Boolean(cause));
  document.querySelector("#refusal").textContent = cause;
});
