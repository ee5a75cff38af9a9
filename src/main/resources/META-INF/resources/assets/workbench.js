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
