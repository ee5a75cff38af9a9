// Small conveniences. Every page is rendered by the server.
"use strict";

document.addEventListener("click", (event) => {
  const button = event.target.closest("button");
  if (button?.hasAttribute("data-back")) history.back();
  if (button?.hasAttribute("data-print")) print();
  if (button?.hasAttribute("data-add-row")) addRow(button.form);
});

function addRow(form) {
  const rows = form.querySelector("tbody");
  const row = form.querySelector("template").content.firstElementChild.cloneNode(true);
  const remove = row.querySelector("[name=remove]");
  remove.value = rows.rows.length;
  remove.ariaLabel = `Remove row ${rows.rows.length + 1}`;
  rows.append(row);
  row.querySelector("input").focus();
}

// A large book takes a while, and a second click would start the work again.
document.addEventListener("submit", (event) => {
  const form = event.target;
  if (form.hasAttribute("data-download")) return;
  if (form.ariaBusy) event.preventDefault();
  form.ariaBusy = "true";
});

addEventListener("pageshow", () => document.querySelectorAll("form").forEach((form) => (form.ariaBusy = null)));

// A job's page follows its job. Once that is over, the server knows where to go.
async function follow(status) {
  const response = await fetch(`/v1/jobs/${status.dataset.job}`).catch(() => null);
  if ([401, 403, 404].includes(response?.status)) return location.reload();
  const job = response?.ok ? await response.json().catch(() => null) : null;
  if (["done", "failed", "cancelled"].includes(job?.state)) return location.replace(location.pathname);
  const text = job ? (job.progress?.name ?? "Waiting for its turn") : "The service does not answer. Trying again.";
  if (status.textContent !== text) status.textContent = text;
  const bar = document.querySelector("progress");
  if (job?.progress?.total) bar.value = job.progress.done / job.progress.total;
  else bar.removeAttribute("value");
  setTimeout(follow, 700, status);
}

document.querySelectorAll("[data-job]").forEach(follow);

document.querySelectorAll(".drop").forEach((zone) => {
  zone.addEventListener("dragover", (event) => event.preventDefault());
  zone.addEventListener("drop", (event) => {
    event.preventDefault();
    zone.querySelector("input").files = event.dataTransfer.files;
  });
});

// A download leaves the page where it is, so its form can be sent again.
document.addEventListener("submit", (event) => {
  if (event.submitter?.name === "download") event.target.ariaBusy = null;
});
