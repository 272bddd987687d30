import { BLOCK_ARRAYS, BLOCK_TYPE, type BlockMark, type WebPageData } from '../../core/scene/web-page';

export async function readPageData(): Promise<WebPageData> {
  const elements = [...document.querySelectorAll(`script[type="${BLOCK_TYPE}"]`)];
  const blocks = await Promise.all(elements.map(({ textContent }) => unpacked(textContent)));
  for (const element of elements) element.remove();
  return JSON.parse(new TextDecoder().decode(blocks[0]), (_, value: BlockMark | null) => {
    const isMark = typeof value === 'object' && value !== null && '$array' in value;
    return isMark ? new BLOCK_ARRAYS[value.$array](blocks[value.block]) : value;
  });
}

function unpacked(base64: string): Promise<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'))).arrayBuffer();
}
