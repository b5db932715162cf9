/** What a form opens with: its code, its language and its text. */
export function formOf({ modal }) {
  const field = (id) => modal.components.find(({ component }) => component?.custom_id === id)?.component;
  return {
    code: field('code')?.value,
    language: field('language')?.options.find((option) => option.default).value,
    text: modal.components.find(({ content }) => content)?.content,
  };
}

/** Taps a button that opens a form, and sends the form. */
export async function fill(person, message, label, values) {
  return (await person.submit(await person.click(message, label), values)).message;
}

/** Chooses what opens a form from a menu, and sends the form. */
export async function fillFromMenu(person, message, label, values) {
  return (await person.submit(await person.select(message, label), values)).message;
}

/** The machine's state in a debugger, from the description of its picture. */
export const stateIn = (message) => message.files[0].description;
