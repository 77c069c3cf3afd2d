/* A tree of solutions, drawn downwards with a row for each modulus. */
#ifndef ECTERM_RENDER_TREE_PICTURE_H
#define ECTERM_RENDER_TREE_PICTURE_H

#include "lift/branches.h"
#include "render/canvas.h"

/* Whole lines, with a heading and a legend, none of them wider than the canvas. */
void put_tree(const canvas *c, const lift_tree *tree, integer_list coefficients);

#endif
