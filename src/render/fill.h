/* Fills a sentence from the fields of a step. A null field is ∞, and a.b is a field of a field.

       {name}      its value               {^name}, {^name-1}   p to that power
       {#name}     with grouped digits     {_name}, {'name}     lowered, raised
       {±name}     with its sign           {)name}     in brackets if negative
       {$name}     an amount's value       {=name}     its form c·p^e, and its value
       {,name}     a list, with commas     {+name}, {*name}   as a sum, as a product
       {(x:name}   the factor (x − name)   {cubic x:a:b}      x³ + ax + b
       {congruence}, {substitution}, {divisor}    those of a step of a descent

       [name?yes|no]   whether it is there and not 0
       [name=1?yes|no] whether it has that value      [!name?yes|no]   whether it is null  */
#ifndef ECTERM_RENDER_FILL_H
#define ECTERM_RENDER_FILL_H

#include "report/record.h"

void fill(text *out, const char *sentence, const record *step);

#endif
