// Package noquery stops Bubble Tea from asking the terminal for its background colour as the program starts.
// Bubble Tea would ask for every command, and wait five seconds where nothing answers.
//
// Of the packages whose imports are ready, Go initialises the first by its path. So this one comes
// before Bubble Tea, but only as long as it imports nothing that Bubble Tea does not.
package noquery

import "github.com/charmbracelet/lipgloss"

func init() { lipgloss.SetHasDarkBackground(true) }
