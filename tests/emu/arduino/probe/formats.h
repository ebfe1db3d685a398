#ifndef FORMATS_H
#define FORMATS_H

void printFormats();

#endif
