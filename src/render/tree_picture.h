/* A tree of solutions, drawn downwards with a row for each modulus. */
#ifndef ECTERM_RENDER_TREE_PICTURE_H
#define ECTERM_RENDER_TREE_PICTURE_H

#include "count/request.h"
#include "lift/branches.h"
#include "render/canvas.h"

/* Whole lines, with a heading and a legend, none of them wider than the canvas. The reduction is
 * that of a Weierstrass equation, and is not used for another curve. */
void put_tree(const canvas *c, const lift_tree *tree, const count_subject *of,
              reduction_type reduction);

#endif
