/** LERC keeps NaN in a mask of its own. The light library drops that, so holes would read as 0, and GDAL's build lacks LERC. */
import { unzlibSync } from 'fflate';
import { addDecoder, BaseDecoder } from 'geotiff';
import Lerc from 'lerc';
import { ZSTDDecoder } from 'zstddec';

const LERC = 34887;
const ZLIB_START = 0x78;
const ZSTD_START = 0x28;
const zstd = new ZSTDDecoder();

class MaskedLercDecoder extends BaseDecoder {
  override decodeBlock(buffer: ArrayBufferLike): ArrayBufferLike {
    const packed = new Uint8Array(buffer);
    const bytes =
      packed[0] === ZLIB_START ? unzlibSync(packed) : packed[0] === ZSTD_START ? zstd.decode(packed) : packed;
    const { pixels, mask } = Lerc.decode(bytes.slice().buffer, {
      returnPixelInterleavedDims: this.parameters.planarConfiguration === 1,
    });
    const [values] = pixels;
    const perPixel = mask ? values.length / mask.length : 0;
    mask?.forEach((isValid, i) => isValid || values.fill(NaN, i * perPixel, (i + 1) * perPixel));
    return values.buffer;
  }
}

export async function keepLercHoles(): Promise<void> {
  await zstd.init();
  addDecoder(LERC, () => Promise.resolve(MaskedLercDecoder));
}
