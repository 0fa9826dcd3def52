package main

import (
	"os"
	"slices"
	"strings"
)

// A mistake is one that the program makes if an argument names it.
type mistake string

// faultyIteration is the one in which a mistake is made that is made only once.
const faultyIteration = 3

// Mistakes in the algorithm.
const (
	oneWay        mistake = "one-way"    // Deposits in one direction only.
	reseed        mistake = "reseed"     // Starts again from the same seed in every iteration.
	sameTours     mistake = "same-tours" // Gives every ant the first ant's tour.
	noEvaporation mistake = "no-evaporation"
	noDeposit     mistake = "no-deposit"
	noUpdate      mistake = "no-update"    // Neither evaporates nor deposits.
	repeatCity    mistake = "repeat-city"  // Visits a city twice, in the faulty iteration.
	oneTour       mistake = "one-tour"     // Sends only the first ant's tour.
	noPheromone   mistake = "no-pheromone" // Never sends its pheromone.
)

// Mistakes in how the process behaves.
const (
	syntaxError  mistake = "syntax-error"  // Fails before its introduction.
	sleep        mistake = "sleep"         // Does nothing for a minute.
	spawn        mistake = "spawn"         // Starts a child process that sleeps.
	ignoreInput  mistake = "ignore-input"  // Sends tours for ever, and reads nothing.
	noExit       mistake = "no-exit"       // Goes on running after its input has ended.
	crlf         mistake = "crlf"          // Ends its lines as Windows does.
	cachedAnswer mistake = "cached-answer" // Repeats its first answer, which costs almost no time.
	debugPrint   mistake = "debug-print"   // Prints each request.
)

// Mistakes that stop or disturb the faulty iteration.
const (
	crash       mistake = "crash"      // Prints a stack trace, and exits with code 3.
	exitEarly   mistake = "exit-early" // Exits with code 0.
	hang        mistake = "hang"
	flood       mistake = "flood" // Prints megabytes of text and escape sequences.
	endlessLine mistake = "endless-line"
)

var mistakes = readMistakes(os.Args[1:])

// readMistakes returns the arguments, and the words in those that are files. A test edits such a file to
// stand for an edit of the program.
func readMistakes(arguments []string) []string {
	names := slices.Clone(arguments)
	for _, path := range arguments {
		if text, err := os.ReadFile(path); err == nil {
			names = append(names, strings.Fields(string(text))...)
		}
	}
	return names
}

func has(m mistake) bool { return slices.Contains(mistakes, string(m)) }
