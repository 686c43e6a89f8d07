/** The demo's server makes this module. See `server/page.ts`. */
declare module 'virtual:compare-content' {
  const content: import('../../compare/content').CompareContent
  export default content
}
