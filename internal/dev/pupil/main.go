// Pupil is a student's program for the tests: a small Ant System that speaks the protocol, and makes the mistakes named as its arguments.
package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"log"
	"math/rand/v2"
	"os"
	"os/exec"
	"slices"
	"strings"
	"time"
)

const introduction = `{"protocol": 1, "name": "pupil", "later": true, "parameters": [` +
	`{"name": "beta", "default": 4, "min": 0, "max": 10},` +
	`{"name": "forget", "symbol": "rho", "default": 0.3, "min": 0, "max": 1, "meaning": "Évaporation."},` +
	`{"name": "ants", "default": 10, "min": 1, "max": 50},` +
	`{"name": "time", "default": -1, "min": -5, "max": 5, "step": 1}]}`

type question struct {
	Start struct {
		Distances [][]float64
		Seed      uint64
	}
	Step struct {
		Parameters struct {
			Beta, Forget float64
			Ants         int
		}
		Iteration     int
		WantPheromone bool `json:"want_pheromone"`
	}
}

var mistakes = os.Args[1:]

func has(mistake string) bool { return slices.Contains(mistakes, mistake) }

func main() {
	for _, path := range os.Args[1:] { // A file names more of them, so that a test can edit the program.
		if text, err := os.ReadFile(path); err == nil {
			mistakes = append(mistakes, strings.Fields(string(text))...)
		}
	}
	if has("stillborn") {
		log.Fatal("SyntaxError")
	}
	if has("sleep") {
		time.Sleep(time.Minute)
		return
	}
	if has("spawn") {
		child := exec.Command(os.Args[0], "sleep")
		child.Stdout = os.Stdout
		if err := child.Start(); err != nil {
			log.Fatal(err)
		}
		fmt.Println("processes", os.Getpid(), child.Process.Pid)
	}
	say(introduction)
	for has("deaf") {
		say(toJSON(map[string][][]int{"tours": {rand.Perm(300)}}))
	}
	serve(bufio.NewReader(os.Stdin))
	if has("linger") {
		time.Sleep(time.Minute)
	}
}

func say(line string) {
	if has("crlf") {
		line += "\r"
	}
	fmt.Println(line)
}

func toJSON(value any) string {
	text, err := json.Marshal(value)
	if err != nil {
		log.Fatal(err)
	}
	return string(text)
}

func serve(input *bufio.Reader) {
	var q question
	var c *colony
	var answer string
	for {
		line, err := input.ReadBytes('\n')
		if err != nil {
			return
		}
		if has("parrot") && answer != "" { // It costs next to nothing, for the benchmark.
			say(answer)
			continue
		}
		if err := json.Unmarshal(line, &q); err != nil {
			log.Fatal(err)
		}
		if c == nil {
			c = newColony(q.Start.Distances, q.Start.Seed)
			continue
		}
		if has("chat") {
			fmt.Println("asked", strings.TrimSpace(string(line)))
		}
		if q.Step.Iteration == 3 {
			misbehave()
		}
		answer = c.answer(q)
		say(answer)
	}
}

func misbehave() {
	switch {
	case has("crash"):
		for i := range 100 {
			fmt.Fprintln(os.Stderr, "frame", i)
		}
		fmt.Fprint(os.Stderr, "\x1b[31mZeroDivisionError\x1b[0m: d\xe9j\xe0 vu")
		os.Exit(3)
	case has("leave"):
		os.Exit(0)
	case has("hang"):
		time.Sleep(time.Minute)
	case has("flood"):
		lines := strings.Repeat("\x1b]0;title\a\x1b[2Jnoise\n", 20_000) + strings.Repeat("long ", 1<<20) + "\n"
		fmt.Print(lines)
		fmt.Fprint(os.Stderr, lines)
	case has("endless"):
		for fmt.Print(`{"tours": [[`); ; {
			fmt.Print(strings.Repeat("0, ", 1<<16))
		}
	}
}
