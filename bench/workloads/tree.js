// The empty tree is null.
function withKey(tree, key) {
  if (tree === null) return { left: null, key, right: null };
  if (key < tree.key) return { left: withKey(tree.left, key), key: tree.key, right: tree.right };
  return key > tree.key ? { left: tree.left, key: tree.key, right: withKey(tree.right, key) } : tree;
}

function sum(tree) {
  return tree === null ? 0 : sum(tree.left) + tree.key + sum(tree.right);
}

function height(tree) {
  return tree === null ? 0 : Math.max(height(tree.left), height(tree.right)) + 1;
}

export function run({ args, stdout }) {
  let tree = null;
  for (let seed = 1, count = Number(args[0]); count > 0; count--) {
    tree = withKey(tree, seed % 100_000);
    seed = (seed * 48_271) % 2_147_483_647;
  }
  stdout(`${sum(tree)} in a tree of height ${height(tree)}\n`);
}
