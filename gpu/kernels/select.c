#include "gpu/kernels/kernels.h"

extern const kernels kernels_sse2, kernels_avx2, kernels_avx512, kernels_neon;

const kernels *kernels_at(size_t index)
{
    const kernels *usable[4] = {&kernels_scalar};
    size_t count = 1;
#if defined __x86_64__
    usable[count++] = &kernels_sse2;
    if (__builtin_cpu_supports("avx2"))
        usable[count++] = &kernels_avx2;
    if (__builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512dq") &&
        __builtin_cpu_supports("avx512vl"))
        usable[count++] = &kernels_avx512;
#elif defined __AARCH64EL__
    usable[count++] = &kernels_neon;
#endif
    return index < count ? usable[index] : NULL;
}
