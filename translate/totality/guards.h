/* guards.h: what the tests and patterns on the way to a term say of a number. */
#pragma once

#include "translate/totality/estimate.h"

/* Narrows an estimate of `term`. */
Estimate guards_narrow(Estimator *estimator, Estimate estimate, Term *term, Path *path, const Domain *domain);
/* What they say of `left` less `right`. */
Range guards_compare(Estimator *estimator, Term *left, Term *right, Path *path, const Domain *domain);
