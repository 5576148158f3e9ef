import { toast, toastError } from './toasts.svelte.ts';

/** Files leave the app as downloads, on both hosts. */
export function download(name: string, content: BlobPart | Blob, type = 'application/octet-stream'): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Resolves to no files when the user cancels. */
export function pickFiles({ accept = '', multiple = false } = {}): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}

/** A file's bytes as the service takes them. One past the limit is refused unread. */
export function base64Of(file: File, mostMb = 50): Promise<string> {
  return new Promise((resolve, reject) => {
    if (file.size > mostMb * 1e6) {
      throw new Error(`${file.name} is ${Math.ceil(file.size / 1e6)} MB; the limit is ${mostMb} MB.`);
    }
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split('base64,').at(-1) ?? '');
    reader.onerror = () => reject(new Error(`${file.name} could not be read.`));
    reader.readAsDataURL(file);
  });
}

export const bytesOf = (base64: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));

export function copyText(text: string): void {
  navigator.clipboard.writeText(text).then(() => toast('Copied.'), toastError);
}
