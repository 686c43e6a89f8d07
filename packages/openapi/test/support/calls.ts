/*
 * For each operation of the sample documents: an argument, the request that it must send, and a simpler
 * argument for Prism where that cannot read the first.
 */

const size = { w: 1, h: 2 }
const list = ['a', 'b']
const file = (text, name, type) => new File([text], name, { type })
const JSON_TYPE = 'application/json'
const FORM_TYPE = 'application/x-www-form-urlencoded'

export const BEYOND_PRISM = Symbol('No argument for this operation is without a comma')

export const CALLS = {
  'styles.yaml': {
    plainQuery: [
      { query: { q: 'a&b =é', tags: list, 'page[size]': 0, open: false } },
      { url: '/query/plain?q=a%26b%20%3D%C3%A9&tags=a&tags=b&page%5Bsize%5D=0&open=false' },
    ],
    delimitedQuery: [
      { query: { comma: ['a,b', 'c'], space: list, pipe: list, size, tags: list } },
      { url: '/query/delimited?comma=a%2Cb,c&space=a%20b&pipe=a%7Cb&size=w,1,h,2&tags=a&tags=b' },
    ],
    explodedQuery: [{ query: { size } }, { url: '/query/exploded?w=1&h=2' }],
    deepQuery: [
      { query: { filter: { name: 'x', size: { w: 1 }, tags: ['a'] } } },
      { url: '/query/deep?filter%5Bname%5D=x&filter%5Bsize%5D%5Bw%5D=1&filter%5Btags%5D%5B0%5D=a' },
    ],
    mixedQuery: [
      { query: { size, tags: list } },
      { url: '/query/mixed?size%5Bw%5D=1&size%5Bh%5D=2&tags=a&tags=b' },
    ],
    jsonQuery: [
      { query: { size: { w: 1 }, next: '/a:b?c=d&e#f' } },
      { url: '/query/json?size=%7B%22w%22%3A1%7D&next=/a:b?c%3Dd%26e%23f' },
    ],
    plainPath: [
      { path: { 'user-id': 7, name: 'a b?', kind: 'txt' } },
      { url: '/plain/7/files/a%20b%3F.txt' },
    ],
    simplePath: [
      { path: { list: ['a b', 'c'], exploded: size, flag: false } },
      { url: '/simple/a%20b,c/w=1,h=2/false' },
      // A comma in a path crashes Prism.
      { path: { list: ['a b'], exploded: { w: 1 }, flag: false } },
    ],
    pairsInPath: [
      { path: { simple: size, label: size, matrix: size } },
      { url: '/pairs/w,1,h,2/.w,1,h,2/;matrix=w,1,h,2' },
      BEYOND_PRISM,
    ],
    labelPath: [
      { path: { one: 'x', list, exploded: list, size } },
      { url: '/label/.x/.a,b/.a.b/.w=1.h=2' },
      { path: { one: 'x', list: ['a'], exploded: list, size: { w: 1 } } },
    ],
    matrixPath: [
      { path: { one: 'x', list, exploded: list, size } },
      { url: '/matrix/;one=x/;list=a,b/;exploded=a;exploded=b/;w=1;h=2' },
      { path: { one: 'x', list: ['a'], exploded: list, size } },
    ],
    plainHeaders: [
      { headers: { 'X-Trace': 'abc', 'X-Count': 0 } },
      { url: '/headers', headers: { 'x-trace': 'abc', 'x-count': '0' } },
    ],
    styledHeaderValues: [
      {
        headers: {
          'X-List': list,
          'X-Size': size,
          'X-Exploded': size,
          'X-Flag': false,
          'X-Json': size,
        },
      },
      {
        method: 'PUT',
        url: '/headers',
        headers: {
          'x-list': 'a,b',
          'x-size': 'w,1,h,2',
          'x-exploded': 'w=1,h=2',
          'x-flag': 'false',
          'x-json': '{"w":1,"h":2}',
        },
      },
    ],
    postJson: [
      { body: size },
      { method: 'POST', url: '/json', type: JSON_TYPE, body: '{"w":1,"h":2}' },
    ],
    putJsonText: [{ body: 'hi' }, { method: 'PUT', url: '/json', type: JSON_TYPE, body: '"hi"' }],
    mergePatch: [
      { body: { w: 1 } },
      { method: 'PATCH', url: '/json', type: 'application/merge-patch+json', body: '{"w":1}' },
    ],
    plainForm: [
      { body: { name: 'a&b', tags: list } },
      { method: 'POST', url: '/form', type: FORM_TYPE, body: 'name=a%26b&tags=a&tags=b' },
    ],
    styledForm: [
      { body: { tags: list, deep: { w: 1 }, json: { w: 1 } } },
      {
        method: 'PUT',
        url: '/form',
        type: FORM_TYPE,
        body: 'tags=a%2Cb&deep%5Bw%5D=1&json=%7B%22w%22%3A1%7D',
      },
      // Prism parses no JSON inside a form.
      { body: { tags: list, deep: { w: 1 } } },
    ],
    deepForm: [
      { body: { name: 'x', size: { w: 1 }, tags: list } },
      {
        method: 'PATCH',
        url: '/form',
        type: FORM_TYPE,
        body: 'name=x&size%5Bw%5D=1&tags%5B0%5D=a&tags%5B1%5D=b',
      },
    ],
    upload: [
      {
        body: {
          title: 'Scans',
          file: file('one', '1.png', 'image/png'),
          extras: [file('two', '2.txt', 'text/plain'), file('three', '3.txt', 'text/plain')],
        },
      },
      {
        method: 'POST',
        url: '/multipart',
        parts: [
          ['title', 'Scans'],
          ['file', 'one', 'image/png', '1.png'],
          ['extras', 'two', 'text/plain', '2.txt'],
          ['extras', 'three', 'text/plain', '3.txt'],
        ],
      },
      // Prism keeps one part of each name.
      { body: { title: 'Scans', file: file('one', '1.png', 'image/png') } },
    ],
    uploadWithJson: [
      { body: { file: file('one', '1.png', 'image/png'), size, typed: size, deep: { w: 1 } } },
      {
        method: 'PUT',
        url: '/multipart',
        parts: [
          ['file', 'one', 'image/png', '1.png'],
          ['size', '{"w":1,"h":2}'],
          ['typed', '{"w":1,"h":2}', JSON_TYPE, 'blob'],
          ['deep[w]', '1'],
        ],
      },
      { body: { file: file('one', '1.png', 'image/png'), deep: { w: 1 } } },
    ],
    putBytes: [
      { body: file('bytes', 'a.png', 'image/png') },
      { method: 'PUT', url: '/raw', type: 'application/octet-stream', body: 'bytes' },
    ],
    postImage: [
      { body: file('bytes', 'a.jpg', 'image/jpeg') },
      { method: 'POST', url: '/raw', type: 'image/jpeg', body: 'bytes' },
    ],
    appendText: [{ body: 'a,b' }, { method: 'PATCH', url: '/raw', type: 'text/csv', body: 'a,b' }],
  },

  'swagger.yaml': {
    listNotes: [
      { query: { csv: list, multi: list, tsv: list } },
      { url: '/notes?csv=a,b&multi=a&multi=b&tsv=a%09b' },
    ],
    addNote: [
      { body: { title: 'x', tags: list } },
      { method: 'POST', url: '/notes', type: FORM_TYPE, body: 'title=x&tags=a%2Cb' },
    ],
    replaceNote: [
      { path: { id: 1 }, body: { text: 'x' } },
      { method: 'PUT', url: '/notes/1', type: JSON_TYPE, body: '{"text":"x"}' },
    ],
    addScan: [
      { body: { title: 'x', scan: file('one', '1.png', 'image/png') } },
      {
        method: 'POST',
        url: '/scans',
        parts: [
          ['title', 'x'],
          ['scan', 'one', 'image/png', '1.png'],
        ],
      },
    ],
  },

  'shop.yaml': {
    listUsers: [undefined, { url: '/users', headers: { accept: JSON_TYPE } }],
    addUser: [
      { body: { name: 'A', password: 'b' } },
      { method: 'POST', url: '/users', type: JSON_TYPE, body: '{"name":"A","password":"b"}' },
    ],
    deleteUsersById: [{ path: { id: 1 } }, { method: 'DELETE', url: '/users/1' }],
    getInvoice: [undefined, { url: '/invoice' }],
    getReport: [undefined, { url: '/report' }],
    getJob: [undefined, { url: '/job', headers: { accept: 'application/vnd.shop+json' } }],
  },

  'split/api.yaml': { getFolder: [{ path: { id: 'a' } }, { url: '/folders/a' }] },
}
