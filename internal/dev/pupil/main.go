// Pupil is a student's program for the tests: a small Ant System that speaks the protocol,
// and makes the mistakes named as its arguments.
package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"log"
	"math/rand/v2"
	"os"
	"os/exec"
	"strings"
	"time"
)

const introduction = `{"protocol": 1, "name": "pupil", "later": true, "parameters": [` +
	`{"name": "beta", "default": 4, "min": 0, "max": 10},` +
	`{"name": "forget", "symbol": "rho", "default": 0.3, "min": 0, "max": 1, "meaning": "Évaporation."},` +
	`{"name": "ants", "default": 10, "min": 1, "max": 50},` +
	`{"name": "time", "default": -1, "min": -5, "max": 5, "step": 1}]}`

type request struct {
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

func main() {
	if has(syntaxError) {
		log.Fatal("SyntaxError")
	}
	if has(sleep) {
		time.Sleep(time.Minute)
		return
	}
	if has(spawn) {
		child := exec.Command(os.Args[0], string(sleep))
		child.Stdout = os.Stdout
		if err := child.Start(); err != nil {
			log.Fatal(err)
		}
		fmt.Println("processes", os.Getpid(), child.Process.Pid)
	}
	send(introduction)
	for has(ignoreInput) {
		tours := [][]int{rand.Perm(300)}
		send(`{"tours": ` + toJSON(tours) + "}")
	}
	serve(bufio.NewReader(os.Stdin))
	if has(noExit) {
		time.Sleep(time.Minute)
	}
}

func send(line string) {
	if has(crlf) {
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
	var r request
	var c *colony
	var answer string
	for {
		line, err := input.ReadBytes('\n')
		if err != nil {
			return
		}
		if has(cachedAnswer) && answer != "" {
			send(answer)
			continue
		}
		if err := json.Unmarshal(line, &r); err != nil {
			log.Fatal(err)
		}
		if c == nil {
			c = newColony(r.Start.Distances, r.Start.Seed)
			continue
		}
		if has(debugPrint) {
			fmt.Println("asked", strings.TrimSpace(string(line)))
		}
		if r.Step.Iteration == faultyIteration {
			makeMistake()
		}
		answer = c.answer(r)
		send(answer)
	}
}

func makeMistake() {
	switch {
	case has(crash):
		for i := range 100 {
			fmt.Fprintln(os.Stderr, "frame", i)
		}
		fmt.Fprint(os.Stderr, "\x1b[31mZeroDivisionError\x1b[0m: d\xe9j\xe0 vu")
		os.Exit(3)
	case has(exitEarly):
		os.Exit(0)
	case has(hang):
		time.Sleep(time.Minute)
	case has(flood):
		lines := strings.Repeat("\x1b]0;title\a\x1b[2Jnoise\n", 20_000) + strings.Repeat("long ", 1<<20) + "\n"
		fmt.Print(lines)
		fmt.Fprint(os.Stderr, lines)
	case has(endlessLine):
		fmt.Print(`{"tours": [[`)
		for {
			fmt.Print(strings.Repeat("0, ", 1<<16))
		}
	}
}
