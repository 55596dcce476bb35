/** Converts pictures with the browser's own decoders and encoders. */

/** Scales a picture and encodes it as the media type `type`. A JPEG gets a white background. */
export async function encoded(picture: ImageBitmap, scale: number, type: string, quality?: number): Promise<Blob> {
  const canvas = new OffscreenCanvas(
    Math.max(1, Math.round(picture.width * scale)),
    Math.max(1, Math.round(picture.height * scale)),
  );
  const context = canvas.getContext("2d");
  if (!context) throw new Error("this browser has no 2D canvas");
  Object.assign(context, { imageSmoothingQuality: "high", fillStyle: "#fff" });
  if (type === "image/jpeg") context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(picture, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type, quality });
}

/**
 * Converts a picture to PNG. A file that the browser cannot decode is returned as it is, so that the reader can name
 * its format.
 */
export function asPng(file: Blob): Promise<Blob> {
  return createImageBitmap(file).then(
    (picture) => encoded(picture, 1, "image/png"),
    () => file,
  );
}
