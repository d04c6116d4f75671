import { EditorView } from "@codemirror/view";

/** Lets the styles that CodeMirror adds at run time pass the page's content security policy. */
export const cspNonce = () =>
  EditorView.cspNonce.of(document.querySelector<HTMLScriptElement>("script[nonce]")?.nonce ?? "");
