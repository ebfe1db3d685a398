#include "gpu/kernels/kernels.h"

const kernels *kernels_at(size_t index)
{
    return index == 0 ? &kernels_scalar : NULL;
}
