// Adds and removes the rows of the edit form. A new row needs only a key that no other row has.
const template = document.querySelector("template") as HTMLTemplateElement;

document.addEventListener("click", ({ target }) => {
  const button = target as HTMLElement;
  if (button.matches(".remove")) button.closest(".item")?.remove();
  if (button.matches(".add"))
    template.insertAdjacentHTML("beforebegin", template.innerHTML.replaceAll("ROW", `new_${crypto.randomUUID()}`));
});
