/* Gives an expression its value. What C would make a uint32_t wraps at 32 bits; all else has 64
 * bits and a sign, so that 65536 * 65536 / 360 means what it says. */
#include "tools/script/link.h"

#include <inttypes.h>

static int64_t convert(int64_t value, integer_type type)
{
    if (type.bits == 64)
        return value;
    int64_t range = INT64_C(1) << type.bits, low = value & (range - 1);
    return type.is_unsigned || low < range / 2 ? low : low - range;
}

static int64_t unary(int op, int64_t a)
{
    return op == '-' ? (int64_t)(0 - (uint64_t)a) : op == '~' ? ~a : op == '!' ? !a : a;
}

static int64_t shift(runner *r, const node *n, int64_t a, int64_t b)
{
    if (b < 0 || b > 63)
        runner_stop(r, STATUS_USAGE, n->at, "cannot shift by %" PRId64 " bits", b);
    return n->op == OP2('<', '<') ? (int64_t)((uint64_t)a << b) : a >> b;
}

static int64_t divide(runner *r, const node *n, int64_t a, int64_t b)
{
    if (!b)
        runner_stop(r, STATUS_USAGE, n->at, "division by zero");
    if (b == -1) /* INT64_MIN / -1 traps */
        return n->op == '/' ? unary('-', a) : 0;
    return n->op == '/' ? a / b : a % b;
}

static int64_t combine(int op, int64_t a, int64_t b)
{
    // clang-format off
    switch (op) {
    case '+':           return (int64_t)((uint64_t)a + (uint64_t)b);
    case '-':           return (int64_t)((uint64_t)a - (uint64_t)b);
    case '*':           return (int64_t)((uint64_t)a * (uint64_t)b);
    case '&':           return a & b;
    case '|':           return a | b;
    case '^':           return a ^ b;
    case '<':           return a < b;
    case '>':           return a > b;
    case OP2('<', '='): return a <= b;
    case OP2('>', '='): return a >= b;
    case OP2('=', '='): return a == b;
    default:            return a != b;
    }
    // clang-format on
}

static int64_t binary(runner *r, const node *n)
{
    const node *left = n->operands, *right = left->next;
    int64_t a = evaluate(r, left);
    if (n->op == OP2('&', '&'))
        return a && evaluate(r, right);
    if (n->op == OP2('|', '|'))
        return a || evaluate(r, right);
    int64_t b = evaluate(r, right);
    if (n->op == OP2('<', '<') || n->op == OP2('>', '>'))
        return shift(r, n, a, b);
    if (left->is_unsigned || right->is_unsigned) {
        a = (uint32_t)a;
        b = (uint32_t)b;
    }
    return n->op == '/' || n->op == '%' ? divide(r, n, a, b) : combine(n->op, a, b);
}

static uint32_t encode(runner *r, const node *n)
{
    const eveline_instruction *form = n->instruction;
    uint32_t word = form->word;
    size_t i = 0;
    for (const node *operand = n->operands; operand; operand = operand->next, i++) {
        uint32_t mask = (UINT32_C(1) << form->fields[i].bits) - 1;
        int64_t value = evaluate(r, operand);
        hint_on_field(r, n, i, value);
        word |= ((uint32_t)value & mask) << form->fields[i].shift;
    }
    return word;
}

static uint32_t load(runner *r, const node *n)
{
    int64_t address = evaluate(r, n->operands);
    if (address < 0 || address >= ADDRESS_SPACE)
        runner_stop(r, STATUS_USAGE, n->at, "0x%" PRIX64 " is not an address: they have 22 bits",
                    (uint64_t)address);
    return link_load(r, (uint32_t)address, n->bytes);
}

static int64_t evaluate_wide(runner *r, const node *n)
{
    const node *first = n->operands;
    switch (n->kind) {
    case NODE_VARIABLE:
        if (!r->slots[n->slot].known)
            runner_stop(r, STATUS_USAGE, n->at,
                        "this has no value yet; define it above the first screen that is shown");
        return r->slots[n->slot].value;
    case NODE_UNARY:
        return unary(n->op, evaluate(r, first));
    case NODE_BINARY:
        return binary(r, n);
    case NODE_CHOICE:
        return evaluate(r, evaluate(r, first) ? first->next : first->next->next);
    case NODE_CAST:
        return convert(evaluate(r, first), n->type);
    case NODE_INSTRUCTION:
        return encode(r, n);
    case NODE_READ:
        return load(r, n);
    default:
        return n->number;
    }
}

int64_t evaluate(runner *r, const node *n)
{
    int64_t value = evaluate_wide(r, n);
    return n->is_unsigned ? (uint32_t)value : value;
}
