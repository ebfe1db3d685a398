/* Parses C's integer expressions, by precedence climbing. */
#include "tools/script/parser.h"

static node *leaf(parser *p, node_kind kind, const char *at)
{
    node *n = parser_alloc(p, sizeof *n);
    *n = (node){.kind = kind, .at = at};
    return n;
}

static node *integer(parser *p, node *n)
{
    if (n->kind == NODE_STRING)
        parser_fail(p, n->at, "expected a number, not a string");
    return n;
}

static void add_operand(parser *p, node *n, node *operand)
{
    node **link = &n->operands;
    while (*link)
        link = &(*link)->next;
    *link = integer(p, operand);
    if (operand->depth >= n->depth)
        n->depth = operand->depth + 1;
    if (n->depth > SCRIPT_MAX_OPERATORS)
        parser_fail(p, n->at, "this expression has more than %d operators in a row",
                    SCRIPT_MAX_OPERATORS);
}

/* The bracketed operands of a macro or a read. The guide also writes DISPLAY without brackets. */
static void parse_operands(parser *p, node *n, const name *called, size_t wanted)
{
    size_t given = 0;
    if (lexer_accept(p, '(') && !lexer_accept(p, ')')) {
        do {
            node *operand = parse_integer(p);
            if (++given <= wanted)
                add_operand(p, n, operand);
        } while (lexer_accept(p, ','));
        lexer_expect(p, ')', "or ',' after the argument");
    }
    if (given != wanted)
        parser_fail(p, n->at, "%s takes %zu argument%s, not %zu", called->text, wanted,
                    wanted == 1 ? "" : "s", given);
}

static node *parse_name(parser *p, const token *t)
{
    const variable *v = names_variable(p, t);
    const name *found = names_find(p, t);
    if (v && v->string)
        return leaf(p, NODE_STRING, v->string);
    node *n = leaf(p, NODE_NUMBER, t->at);
    if (v && !(found && p->token.op == '(')) {
        n->kind = NODE_VARIABLE;
        n->slot = v->slot;
        n->is_unsigned = v->type.is_unsigned && v->type.bits >= 32;
    } else if (!found) {
        names_fail_unknown(p, t);
    } else if (found->kind == NAME_CONSTANT) {
        n->number = found->value;
        n->is_unsigned = found->value > INT32_MAX;
    } else if (found->kind == NAME_INSTRUCTION) {
        n->kind = NODE_INSTRUCTION;
        n->instruction = &found->instruction;
        n->is_unsigned = true;
        parse_operands(p, n, found, found->instruction.count);
    } else if (found->kind == NAME_READ) {
        n->kind = NODE_READ;
        n->bytes = found->value;
        n->is_unsigned = n->bytes == 4;
        parse_operands(p, n, found, 1);
    } else {
        parser_fail(p, t->at, "'%s' has no value; it starts a statement of its own", found->text);
    }
    return n;
}

bool parse_type(parser *p, integer_type *type)
{
    const name *found = names_find(p, &p->token);
    if (!found || found->kind != NAME_TYPE)
        return false;
    *type = found->type;
    token first = lexer_take(p);
    if (token_is(&first, "unsigned") && token_is(&p->token, "int"))
        lexer_take(p);
    return true;
}

node *parse_converted(parser *p, node *value, integer_type type)
{
    node *n = leaf(p, NODE_CAST, value->at);
    n->type = type;
    n->is_unsigned = type.is_unsigned && type.bits >= 32;
    add_operand(p, n, value);
    return n;
}

static node *parse_unary(parser *p)
{
    parser_nest(p);
    token t = lexer_take(p);
    integer_type type;
    node *n;
    if (t.kind == TOKEN_NAME) {
        n = parse_name(p, &t);
    } else if (t.kind == TOKEN_NUMBER) {
        n = leaf(p, NODE_NUMBER, t.at);
        n->number = t.number;
        n->is_unsigned = t.is_unsigned;
    } else if (t.kind == TOKEN_STRING) {
        n = leaf(p, NODE_STRING, t.at);
        while (p->token.kind == TOKEN_STRING)
            lexer_take(p);
    } else if (t.op == '(' && parse_type(p, &type)) {
        lexer_expect(p, ')', "after the type");
        n = parse_converted(p, parse_unary(p), type);
    } else if (t.op == '(') {
        n = parse_value(p);
        lexer_expect(p, ')', "to close the bracket");
    } else if (t.op == '-' || t.op == '+' || t.op == '~' || t.op == '!') {
        n = leaf(p, NODE_UNARY, t.at);
        n->op = t.op;
        add_operand(p, n, parse_unary(p));
        n->is_unsigned = t.op != '!' && n->operands->is_unsigned;
    } else {
        parser_fail(p, t.at, "expected a value%s", t.kind ? "" : " before the end of the script");
    }
    p->nesting--;
    return n;
}

typedef struct {
    int op, precedence;
    enum {
        LIKE_EITHER,
        LIKE_LEFT,
        TRUTH
    } type; /* of the result */
} binary_operator;

static const binary_operator *binary_operator_of(int op)
{
    static const binary_operator operators[] = {
        {OP2('|', '|'), 1, TRUTH},     {OP2('&', '&'), 2, TRUTH}, {'|', 3, LIKE_EITHER},
        {'^', 4, LIKE_EITHER},         {'&', 5, LIKE_EITHER},     {OP2('=', '='), 6, TRUTH},
        {OP2('!', '='), 6, TRUTH},     {'<', 7, TRUTH},           {'>', 7, TRUTH},
        {OP2('<', '='), 7, TRUTH},     {OP2('>', '='), 7, TRUTH}, {OP2('<', '<'), 8, LIKE_LEFT},
        {OP2('>', '>'), 8, LIKE_LEFT}, {'+', 9, LIKE_EITHER},     {'-', 9, LIKE_EITHER},
        {'*', 10, LIKE_EITHER},        {'/', 10, LIKE_EITHER},    {'%', 10, LIKE_EITHER}};
    for (size_t i = 0; i < sizeof operators / sizeof *operators; i++)
        if (operators[i].op == op)
            return &operators[i];
    return NULL;
}

static node *parse_binary(parser *p, int weakest)
{
    node *left = parse_unary(p);
    const binary_operator *o;
    while ((o = binary_operator_of(p->token.op)) && o->precedence >= weakest) {
        node *n = leaf(p, NODE_BINARY, lexer_take(p).at);
        node *right = parse_binary(p, o->precedence + 1);
        n->op = o->op;
        add_operand(p, n, left);
        add_operand(p, n, right);
        n->is_unsigned = o->type != TRUTH &&
                         (left->is_unsigned || (o->type == LIKE_EITHER && right->is_unsigned));
        left = n;
    }
    return left;
}

node *parse_value(parser *p)
{
    node *condition = parse_binary(p, 1);
    if (p->token.op != '?')
        return condition;
    parser_nest(p);
    node *n = leaf(p, NODE_CHOICE, lexer_take(p).at);
    node *yes = parse_value(p);
    lexer_expect(p, ':', "between the two choices");
    node *no = parse_value(p);
    add_operand(p, n, condition);
    add_operand(p, n, yes);
    add_operand(p, n, no);
    n->is_unsigned = yes->is_unsigned || no->is_unsigned;
    p->nesting--;
    return n;
}

node *parse_integer(parser *p)
{
    return integer(p, parse_value(p));
}
