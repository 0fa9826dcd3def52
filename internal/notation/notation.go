// Package notation gives parameters their symbols, on which the papers disagree.
package notation

import (
	"slices"
	"strings"

	"github.com/antscope/antscope/solver"
)

// Notation says which symbol stands for which parameter. The papers disagree on α and ρ.
// If none is given it is [Paper].
type Notation string

// The notations.
const (
	Paper    Notation = "paper"    // Those of each algorithm's own paper.
	Textbook Notation = "textbook" // α for trail weight, ρ for evaporation and ξ for local decay, everywhere.
)

// For returns the notation of a screen with some algorithms.
// It is this one, or the textbook's if a symbol would mean two things.
func (n Notation) For(algorithms []solver.Algorithm) Notation {
	meanings := map[string]string{}
	for _, a := range algorithms {
		for _, p := range a.Parameters {
			symbol := n.Symbol(p)
			if name, taken := meanings[symbol]; taken && symbol != "" && name != p.Name {
				return Textbook
			}
			meanings[symbol] = p.Name
		}
	}
	return n
}

// Reword returns a text about an algorithm, written with the textbook's symbols, with those of this notation.
func (n Notation) Reword(text string, a solver.Algorithm) string {
	var pairs []string
	for _, p := range a.Parameters {
		if symbol := Textbook.Symbol(p); symbol != n.Symbol(p) {
			if n.Symbol(p) == "" { // A name of several words is one exponent.
				pairs = append(pairs, "^"+symbol, "^("+p.Label+")")
			}
			pairs = append(pairs, symbol, n.Name(p))
		}
	}
	return strings.NewReplacer(pairs...).Replace(text)
}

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
