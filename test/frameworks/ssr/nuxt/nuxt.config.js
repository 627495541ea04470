export default {
  srcDir: 'src',
  css: ['~/feed.css'],
  telemetry: false,
  compatibilityDate: '2026-01-01',
  experimental: { defaults: { nuxtLink: { prefetch: false } } },
};
