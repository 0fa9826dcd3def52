//go:build unix

package program

import (
	"os/exec"
	"sync"
	"syscall"
)

// A group is a process and all that it starts.
type group struct{ kill func() }

// guardScript waits for its input to end, which it does however antscope ends, and then kills its process group.
const guardScript = `trap '' HUP INT TERM TTIN TTOU; read line; kill -s KILL 0`

// startGroup starts a command in a process group of its own, where the terminal's ctrl+c does not reach it.
// The group's leader is a guard, so the group goes even if antscope is killed. Without a shell there is no guard.
func startGroup(cmd *exec.Cmd) (group, error) {
	guard := exec.Command("/bin/sh", "-c", guardScript)
	guard.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	guardInput, err := guard.StdinPipe()
	if err != nil {
		return group{}, err
	}
	leader := cmd
	if guard.Start() == nil {
		leader = guard
		cmd.SysProcAttr.Pgid = guard.Process.Pid
	}
	kill := sync.OnceFunc(func() {
		if leader.Process != nil {
			_ = syscall.Kill(-leader.Process.Pid, syscall.SIGKILL) // It fails only if all have gone.
		}
		_ = guardInput.Close()
		_ = guard.Wait()
	})
	if err := cmd.Start(); err != nil {
		kill()
		return group{}, err
	}
	return group{kill}, nil
}
