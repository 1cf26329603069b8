declare module 'proj4js-definitions' {
  const definitions: [code: string, definition: string][];
  export default definitions;
}

/** The package's own wrapper can neither keep a transformation open nor find its files outside a checkout. */
declare module 'gdal3.js/build/package/gdal3WebAssembly.js' {
  export interface GdalOptions {
    locateFile?: (file: string) => string | URL;
    wasmBinary?: ArrayBuffer;
    getPreloadedPackage?: () => ArrayBuffer;
    print?: (line: string) => void;
    printErr?: (line: string) => void;
    onAbort?: () => void;
    preRun?: ((module: { ENV: Record<string, string> }) => void)[];
  }
  export interface GdalModule {
    HEAPU32: Uint32Array;
    HEAPF64: Float64Array;
    FS: {
      mkdir(path: string): void;
      rmdir(path: string): void;
      readdir(path: string): string[];
      unlink(path: string): void;
      readFile(path: string): Uint8Array<ArrayBuffer>;
      writeFile(path: string, bytes: Uint8Array, options: { canOwn: boolean }): void;
    };
    ccall(name: string, result: 'number', types: string[], values: (string | number)[]): number;
    UTF8ToString(pointer: number): string;
    stringToUTF8(text: string, pointer: number, size: number): void;
    lengthBytesUTF8(text: string): number;
    _malloc(size: number): number;
    _free(pointer: number): void;
    _OCTTransform(transformation: number, count: number, x: number, y: number, z: number): number;
  }
  export default function create(options: GdalOptions): Promise<GdalModule>;
}

declare module 'lerc' {
  const Lerc: {
    decode(
      block: ArrayBufferLike,
      options: { returnPixelInterleavedDims: boolean },
    ): { pixels: Float32Array[]; mask?: Uint8Array | null };
  };
  export default Lerc;
}
