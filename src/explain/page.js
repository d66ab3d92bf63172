"use strict";

// Scrolls only the document's own pane, so that the cell stays under the pointer.
function reveal(node) {
  const pane = node.closest("pre");
  const below = node.offsetTop - pane.scrollTop;
  if (below < 0 || below > pane.clientHeight - 40) {
    pane.scrollTop = node.offsetTop - pane.clientHeight / 3;
  }
}

function light(event) {
  document.querySelectorAll(".lit").forEach((element) => element.classList.remove("lit"));
  const cell = event.target.closest("td");
  if (!cell) return;
  const nodes = cell.dataset.from.split(" ").flatMap((id) => document.getElementById(id) ?? []);
  [cell, ...nodes].forEach((element) => element.classList.add("lit"));
  if (nodes.length > 0) reveal(nodes[0]);
}

document.addEventListener("mouseover", light);
document.addEventListener("focusin", light);
