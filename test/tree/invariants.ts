// Reads a tree's private arrays, and throws if they break a rule of its algorithm.
import assert from "node:assert/strict";

/** Checks the links of a binary tree. `combine` checks a node's balance and gives its subtree's measure. */
function checkBinary(
  tree,
  combine: (mark: number, left: number, right: number, parentMark: number) => number,
) {
  const { links, keyTable } = tree;
  const markOf = (node: number) => links[3 * node + 2] & 3;
  const keys: unknown[] = [];
  const visit = (node: number, parent: number): number => {
    if (node === 0) return 0;
    assert.equal(links[3 * node + 2] >> 2, parent, "parent link");
    const left = visit(links[3 * node], node);
    keys.push(keyTable[node]);
    return combine(markOf(node), left, visit(links[3 * node + 1], node), parent === 0 ? -1 : markOf(parent));
  };
  visit(links[0], 0);
  let free = 0;
  for (let node = tree.freeNode; node !== 0; node = links[3 * node]) free++;
  assert.equal(keys.length + free, tree.lastNode, "every node is in the tree or in the free list");
  assert.equal(markOf(0), 0);
  assert.equal(tree.leftmost === 0 ? undefined : keyTable[tree.leftmost], keys[0], "leftmost node");
  assert.equal(tree.rightmost === 0 ? undefined : keyTable[tree.rightmost], keys.at(-1), "rightmost node");
  return keys;
}

function checkAvl(tree) {
  return checkBinary(tree, (mark, left, right) => {
    assert.equal(left - right, [0, 1, -1][mark], "the mark is the difference in height");
    return 1 + Math.max(left, right);
  });
}

function checkRedBlack(tree) {
  return checkBinary(tree, (mark, left, right, parentMark) => {
    assert.equal(left, right, "all paths have as many black nodes");
    assert.ok(mark === 0 || (mark === 1 && parentMark === 0), "a red node has a black parent");
    return left + 1 - mark;
  });
}

function checkBTree(tree) {
  const keys: unknown[] = [];
  let lastLeaf = -1;
  const live = new Map([tree.leaves, tree.branches].map((nodes) => [nodes, 0]));
  const visit = (level: number, node: number, cell: number) => {
    const nodes = level === 0 ? tree.leaves : tree.branches;
    const size = nodes.sizes[node];
    if (level === 0) {
      if (lastLeaf >= 0) assert.equal(tree.gapsAfter[lastLeaf], 64 * node, "link to the next leaf");
      lastLeaf = node;
    }
    live.set(nodes, live.get(nodes)! + 1);
    assert.equal(nodes.cells[node], cell, "a node knows its cell");
    assert.ok(size <= 64 && size >= (cell >= 0 ? 24 : level > 0 ? 2 : 0), `a node has ${size} items`);
    for (let place = 64 * node; place < 64 * node + size; place++) {
      if (level === 0) {
        keys.push(tree.keyTable[place]);
        continue;
      }
      const before = keys.length;
      visit(level - 1, tree.children[place], place);
      assert.equal(tree.weights[place], keys.length - before, "weight");
      if (keys.length < tree.size) assert.equal(tree.lastKeys[place], keys.at(-1), "last key");
    }
  };
  visit(tree.height, tree.root, -1);
  assert.equal(tree.lastLeaf, lastLeaf, "last leaf");
  assert.equal(tree.gapsAfter[lastLeaf], 0x3fffffff, "the last leaf has no next");
  for (const [nodes, count] of live) {
    let free = 0;
    for (let node = nodes.free; node >= 0; node = nodes.cells[node]) free++;
    assert.equal(count + free, nodes.used, "every node is in the tree or in the free list");
    assert.ok(nodes.used <= nodes.sizes.length);
  }
  return keys;
}

/** Each gives the keys in the order of the structure. */
export const INVARIANTS = { avl: checkAvl, rb: checkRedBlack, btree: checkBTree };
