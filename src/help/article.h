/* The articles of `help`, read from the text files of this folder. An article looks like this:

       == Theorem 9: lifting at a good prime       its name, and a summary
       names: good lift | row #                    more names; # stands for any number
       Lines of prose are joined into a
       paragraph, and an empty line ends it.
         An indented line is kept as it is, and must fit 47 columns.
       | Tab | a row of two columns
       index: theorems                             a row for each article of that file
       example: curve 2 3; lift 1..4 at 7
       see: Lemma 10, smooth

   Articles may share a name, and are then shown together. A line that starts with # is a comment.
 */
#ifndef ECTERM_HELP_ARTICLE_H
#define ECTERM_HELP_ARTICLE_H

#include "base/pool.h"
#include "render/gloss.h"

typedef struct {
    const char *subject; /* the name of its file */
    const char *summary;
    text_list names; /* its own comes first */
    const char *text;
    gloss_list rows;
    const char *index, *example, *see; /* each may be NULL */
} article;

typedef LIST(article) article_list;

article_list articles_read(pool *memory);

#endif
