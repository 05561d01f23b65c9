// The plan from which the parser's functions are generated: blocks of steps, with every stack position resolved.
#pragma once

#include <augur/detail/grammar/flat_grammar.hpp>
#include <augur/detail/support/freeze.hpp>

namespace augur::detail {

enum class step_kind : unsigned char {
    match,      // index: a terminal
    call,       // index: a block; argument: its floor
    action,     // index: a marker that computes a value
    skip,       // only that
    ceiling,    // argument: the level
    note_start, // the extent at `height` is empty and starts here
    copy_start, // the extent at `height` starts where the one below it does
    // For a listener; see listening.hpp.
    mark,     // index: a marker
    enter,    // index: a rule; argument: the extents that it adopts
    expand,   // index: a production
    postpone, // index and argument: the first symbol and the end
    begin_postponing,
    end_postponing,
    // Calls that are inlined and need nothing else done.
    predict, // index: a block; width: its bodies
    loop,    // index: a block of a loop through several; width: the loop's blocks
};

/// Whether the step stands for the whole of an inlined block.
constexpr bool inlines_block(step_kind kind) { return kind == step_kind::predict || kind == step_kind::loop; }

constexpr bool only_tells(step_kind kind) {
    using enum step_kind;
    return kind == mark || kind == enter || kind == expand || kind == postpone || kind == begin_postponing ||
           kind == end_postponing;
}

/// What a listener asks of the plan.
struct listener_needs {
    bool listens = false;
    bool announces = false; // it is told where rules begin
    bool resumes = false;   // it can stop the parse, and the table machine can call any loop or recursion
};

/// Equal steps share one template instantiation, so fields that do not matter stay at their defaults.
struct step {
    step_kind kind = step_kind::match;
    int index = 0;
    int skip = no_skipping; // the mode to skip in afterwards
    int argument = 0;
    int depth = absent;  // values on the stack before it
    int height = absent; // extents on the stack before it, where actions need positions
    int width = 0;
    bool known = false;     // match: the decision has seen the first byte
    int followers = absent; // call: the update that gives the callee its followers
    int stops = absent;     // the set of `over_skip` terminals before which `skip` stops
};

/// A production in a block.
struct body {
    int begin = 0;
    int end = 0;
    int jump = absent;         // the block of the same component to go on with, in place of a last call
    bool tail_call = false;    // the last step is a call that needs nothing kept
    bool ends_in_call = false; // only markers come after that call
    int production = 0;
};

/// A nonterminal in one context. The parts of a rule use their host's frame, at fixed positions.
struct block {
    int nonterminal = 0;
    int host = 0; // the block of the rule
    int depth = 0;
    int height = 0;
    bool at_item = false;    // a loop, entered after its separator
    bool owns_frame = false; // a rule, in a parser that builds values
    bool holds_size = false; // its caller keeps the outer size meanwhile
    bool hands_over = false; // its decision reads too far for code that `resumes`, which fails there
    int earlier = absent;    // the previous block of the same nonterminal
    index_range bodies = {}; // one for each production, or just one at an item
    int component = 0;
    bool in_function_table = false;
    bool runs_in_guards = false; // known only in a plan with a function table
    bool repeats = false;        // some body jumps back to it
    int owed_skip = no_skipping; // left to the caller, so that the alternatives share one copy
};

/// Blocks that reach each other by tail calls alone. They run as one loop, in one frame.
struct component {
    index_range members;
    index_range cells;
    int starts = 0; // how many extents its frame records
    bool loops = false;
    bool counted = false;  // entering it is one level of nesting; every recursion passes through such a component
    bool outlined = false; // a function of its own, not inlined
};

/// A place in a frame for the value at `depth`, when it has the type that `node` yields.
struct cell {
    int depth = 0;
    int node = 0;
};

inline constexpr int root_block = 0;

struct program {
    list<block> blocks;
    list<body> bodies;
    list<step> steps;
    list<component> components;
    list<int> component_members; // blocks
    list<cell> cells;
    list<int> function_table; // the blocks that are called through `rule_functions::functions`
    list<int> block_of;       // by nonterminal: its latest block, or `absent`
    list<int> terminal_uses;  // by terminal
    list<int> step_symbols;   // beside `steps`, for a listener that `resumes`
    int guard_functions = 0;  // how many entries at the start of `function_table` are all that guards call
    int reach = 1;            // for such a listener: the most tokens that a decision reads
    bool is_small = false;    // little enough code to inline every scanner

    using lists = members<&program::blocks, &program::bodies, &program::steps, &program::components,
                          &program::component_members, &program::cells, &program::function_table, &program::block_of,
                          &program::terminal_uses, &program::step_symbols>;
};

/// The step that runs one block, up to its end or a jump to another.
constexpr step predict_step(const program& plan, int index) {
    return {.kind = step_kind::predict,
            .index = index,
            .width = plan.blocks.at[index].bodies.end - plan.blocks.at[index].bodies.begin};
}

/// The step that runs a block and all that it jumps to.
constexpr step entry_step(const program& plan, int index) {
    const index_range loop = plan.components.at[plan.blocks.at[index].component].members;
    if (loop.end - loop.begin == 1) return predict_step(plan, index);
    return {.kind = step_kind::loop, .index = index, .width = loop.end - loop.begin};
}

constexpr bool has_own_frame(const nonterminal& self) {
    return self.kind == nonterminal_kind::rule || self.kind == nonterminal_kind::root;
}

} // namespace augur::detail
