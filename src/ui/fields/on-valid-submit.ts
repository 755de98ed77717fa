import type { FormEventHandler } from "react";

/** A form's `onSubmit`. While a field holds bad text, it focuses that field instead of submitting. */
export function onValidSubmit(submit: () => void): FormEventHandler<HTMLFormElement> {
  return (event) => {
    event.preventDefault();
    const invalid = event.currentTarget.querySelector<HTMLElement>("[aria-invalid=true]");
    if (invalid) invalid.focus();
    else submit();
  };
}
