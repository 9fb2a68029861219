/* method.h: the bodies of classes and instances. */
#pragma once

#include "translate/types/checker.h"

void method_check_defaults(Checker *checker, const ClassDecl *class);
/* Also gives every method of the instance its type, and asks for the superclasses. */
void method_check_instance(Checker *checker, const InstanceDecl *instance, Span span);
