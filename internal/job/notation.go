package job

import (
	"slices"

	"github.com/antscope/antscope/solver"
)

// Notation says which symbol stands for which parameter. The papers disagree on α and ρ.
type Notation bool

// The notations.
const (
	Paper    Notation = false // Those of each algorithm's own paper.
	Textbook Notation = true  // α for trail weight, ρ for evaporation and ξ for local decay, everywhere.
)

// Symbol returns a parameter's symbol, or "".
func (n Notation) Symbol(p solver.Parameter) string {
	if n == Textbook && p.Textbook != "" {
		return p.Textbook
	}
	return p.Symbol
}

// Name returns a parameter's symbol if it has one, and otherwise its plain name.
func (n Notation) Name(p solver.Parameter) string {
	if symbol := n.Symbol(p); symbol != "" {
		return symbol
	}
	return p.Label
}

// Index returns where among an algorithm's parameters a symbol stands, or −1.
func (n Notation) Index(a solver.Algorithm, symbol string) int {
	return slices.IndexFunc(a.Parameters, func(p solver.Parameter) bool { return n.Symbol(p) == symbol })
}
