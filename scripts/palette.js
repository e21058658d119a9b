/* global createImageBitmap, OffscreenCanvas */
import { deflateSync, gzipSync } from 'node:zlib';

const COLOURS = 256;

/** The same picture in a palette, at about a third of the size. The browser's page decodes it. */
export async function reduced(page, png) {
  const { width, height, data } = await page.evaluate(decode, png.toString('base64'));
  const rgba = Buffer.from(data, 'base64');
  const pixels = Array.from({ length: width * height }, (_, i) => rgba.readUIntBE(4 * i, 3));
  const { palette, indexOf } = paletteOf(pixels);
  // Each line starts with a zero, for no filter.
  const lines = Buffer.alloc((width + 1) * height);
  pixels.forEach((colour, i) => (lines[i + 1 + Math.floor(i / width)] = indexOf.get(colour)));
  return Buffer.concat([
    png.subarray(0, 8),
    chunk('IHDR', Buffer.from([...int32(width), ...int32(height), 8, 3, 0, 0, 0])),
    chunk('PLTE', Buffer.from(palette.flat())),
    chunk('IDAT', deflateSync(lines, { level: 9 })),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

async function decode(base64) {
  const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  const image = await createImageBitmap(new Blob([bytes]));
  const { width, height } = image;
  const canvas = new OffscreenCanvas(width, height).getContext('2d');
  canvas.drawImage(image, 0, 0);
  const { data } = canvas.getImageData(0, 0, width, height);
  return { width, height, data: btoa(Array.from(data, (b) => String.fromCharCode(b)).join('')) };
}

/** Takes, each time, the colour that the palette so far serves worst. Flat areas stay exact. */
function paletteOf(pixels) {
  const counts = new Map();
  for (const colour of pixels) counts.set(colour, (counts.get(colour) ?? 0) + 1);
  const colours = [...counts].map(([colour, count]) => {
    return { colour, count, rgb: [...int32(colour).subarray(1)], error: 1e6, index: 0 };
  });
  const palette = [];
  while (palette.length < Math.min(COLOURS, colours.length)) {
    const { rgb } = colours.reduce((a, b) => (b.count * b.error > a.count * a.error ? b : a));
    for (const each of colours) {
      const error = each.rgb.reduce((sum, part, i) => sum + (part - rgb[i]) ** 2, 0);
      if (error < each.error) Object.assign(each, { error, index: palette.length });
    }
    palette.push(rgb);
  }
  return { palette, indexOf: new Map(colours.map(({ colour, index }) => [colour, index])) };
}

function int32(number) {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(number);
  return bytes;
}

function chunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), data]);
  // Gzip ends with the checksum that PNG wants, in the opposite byte order.
  const checksum = gzipSync(body).subarray(-8, -4).reverse();
  return Buffer.concat([int32(data.length), body, checksum]);
}
