import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import { licences } from './scripts/licences.js';

/** Each file costs a command some milliseconds to load, so what every plan needs is kept in few. */
const PLANNER_CHUNKS = [
  { name: 'model', test: /src[\\/]model[\\/]/, priority: 2 },
  {
    name: 'planner',
    test: /src[\\/](geometry|flight|planner)[\\/]|formats[\\/](job|plan)-file/,
    priority: 1,
  },
];

const forNode = (outDir: string, input: Record<string, string>) => ({
  publicDir: false as const,
  // Every plan needs these, and one file loads far quicker than their dozens.
  ssr: { noExternal: ['clipper2-ts', 'flatbush', 'flatqueue', 'commander', 'edmonds-blossom-fixed'] },
  plugins: [licences('licences.txt')],
  build: {
    ssr: true,
    outDir,
    target: 'node20',
    rolldownOptions: { input, output: { comments: false, codeSplitting: { groups: PLANNER_CHUNKS } } },
  },
});

export default defineConfig(({ mode }) => {
  if (mode === 'node') return forNode('dist/node', { cli: 'src/cli/main.ts', index: 'src/index.ts' });
  if (mode === 'bench') return forNode('dist/bench', { bench: 'src/bench/main.ts' });
  return {
    base: './',
    plugins: [
      react(),
      licences('licences.txt'),
      VitePWA({
        injectRegister: false,
        workbox: {
          globPatterns: ['**/*.{html,js,css,svg,woff2,txt,wasm}'],
          clientsClaim: true,
          // The app is one page, so no other address is answered with it.
          navigateFallbackAllowlist: [/\/(index\.html)?(\?|$)/],
          // GDAL is large and few files need it, so it is kept from its first use on.
          globIgnores: ['**/gdal3*'],
          runtimeCaching: [
            {
              urlPattern: /\/assets\/gdal3[^/]*$/,
              handler: 'CacheFirst',
              options: { cacheName: 'gdal', expiration: { maxEntries: 3 } },
            },
          ],
        },
        manifest: {
          name: 'Spotpath',
          short_name: 'Spotpath',
          theme_color: '#ffffff',
          description: 'Plans spot-spraying flights for drones',
          background_color: '#ffffff',
          icons: [192, 512].map((size) => ({
            src: `icon-${size}.png`,
            sizes: `${size}x${size}`,
            type: 'image/png',
            purpose: 'any maskable',
          })),
        },
      }),
    ],
    worker: { format: 'es', plugins: () => [licences()] },
    build: { outDir: 'dist/app', chunkSizeWarningLimit: 1500 },
    test: { include: ['src/**/*.test.{ts,tsx}'], testTimeout: 180_000 },
  };
});
