/** Scripts, coroutines and what a frame does with them. */
import { defineType, hidden, member, type NativeType } from '../../declare';
import { guarded, unityNamespace as namespace } from './objects';

/** A coroutine keeps the game running for this long, since many never end. */
const coroutineLifeMs = 30_000;

const scene = defineType(namespace, 'internal static class Scene', '', [
  hidden('public static GameObject Adding;'),
  hidden('public static readonly List<MonoBehaviour> Scripts = new List<MonoBehaviour>();'),
  hidden('public static readonly List<Coroutine> Coroutines = new List<Coroutine>();'),
  hidden('private static readonly List<UnityEngine.Object> doomed = new List<UnityEngine.Object>();'),
  hidden(`public static void Verify(string member) {
    if (Game.IsMainThread()) return;
    Ui.NoteTrespass(member);
    throw new UnityException(member + " can only be called from the main thread.\\n"
      + "Constructors and field initializers will be executed from the loading thread when loading a scene.\\n"
      + "Don't use this function in the constructor or field initializers, instead move initialization code to the Awake or Start function.");
  }`),
  hidden('public static void Doom(UnityEngine.Object it) { doomed.Add(it); Changed(); }'),
  hidden(`public static object Attempt(Func<object> method) {
    try { return method?.Invoke(); }
    catch (Exception exception) { Game.Log(exception); return null; }
  }`),
  hidden(`public static void Changed() {
    Coroutines.RemoveAll(it => it.IsDone);
    bool needsFrames = Coroutines.Count > 0 || Scripts.Exists(it => it.IsRunning && (it.OnUpdate != null || it.OnLateUpdate != null));
    bool needsTime = doomed.Count > 0 || Scripts.Exists(it => it.IsRunning && !it.HasStarted)
      || Coroutines.Exists(it => Game.Ms() < it.StartedMs + ${coroutineLifeMs});
    Game.Drive(Update, LateUpdate, needsFrames, needsTime);
  }`),
  hidden(`private static void Update() {
    foreach (MonoBehaviour script in Scripts.ToArray()) if (script.IsRunning && !script.HasStarted) script.Begin();
    foreach (MonoBehaviour script in Scripts.ToArray()) if (script.IsRunning && script.HasStarted) Attempt(script.OnUpdate);
    foreach (Coroutine coroutine in Coroutines.ToArray()) Attempt(coroutine.ResumeIfDue);
  }`),
  hidden(`private static void LateUpdate() {
    foreach (MonoBehaviour script in Scripts.ToArray()) if (script.IsRunning && script.HasStarted) Attempt(script.OnLateUpdate);
    for (int i = 0; i < doomed.Count; i++) if (!doomed[i].IsDestroyed) { Ui.Use(doomed[i], true); doomed[i].End(); }
    doomed.Clear();
    Changed();
  }`),
]);

const monoBehaviour = defineType(
  namespace,
  'public class MonoBehaviour : Component',
  'A script. Its `Awake`, `OnEnable`, `Start`, `Update`, `LateUpdate`, `OnDisable` and `OnDestroy` are called by name.',
  [
    hidden('internal bool IsRunning, HasStarted;'),
    hidden('internal Func<object> OnUpdate, OnLateUpdate;'),
    hidden('private bool isEnabled = true, isAwake;'),
    hidden('private readonly CancellationTokenSource lifetime = new CancellationTokenSource();'),
    hidden('private object Tell(string message) => Scene.Attempt(Game.MethodOf(this, message));'),
    hidden(`internal override void Refresh() {
      if (IsDestroyed) return;
      if (!isAwake && Owner.IsActive) {
        if (Game.MethodOf(this, "FixedUpdate") != null) throw Ui.Refusal("FixedUpdate");
        isAwake = true;
        OnUpdate = Game.MethodOf(this, "Update");
        OnLateUpdate = Game.MethodOf(this, "LateUpdate");
        Scene.Scripts.Add(this);
        Tell("Awake");
      }
      if (!Owner.IsActive) StopAllCoroutines();
      if (IsRunning != (isEnabled && Owner.IsActive)) { IsRunning = !IsRunning; Tell(IsRunning ? "OnEnable" : "OnDisable"); }
      Scene.Changed();
    }`),
    hidden(
      'internal void Begin() { HasStarted = true; if (Tell("Start") is IEnumerator routine) StartCoroutine(routine); }',
    ),
    hidden(`internal override void End() {
      enabled = false;
      StopAllCoroutines();
      Scene.Attempt(() => { lifetime.Cancel(); return null; });
      if (isAwake) Tell("OnDestroy");
      Scene.Scripts.Remove(this);
      base.End();
    }`),
    guarded('bool', 'enabled', 'Whether its `Update` is called.', 'isEnabled', 'isEnabled = value; Refresh();'),
    guarded(
      'CancellationToken',
      'destroyCancellationToken',
      'Cancelled when it is destroyed. Nothing else stops its async methods.',
      'lifetime.Token',
    ),
    member(
      `public Coroutine StartCoroutine(IEnumerator routine) {
        Verify("IsObjectMonoBehaviour");
        if (routine == null) throw new NullReferenceException("routine is null");
        var coroutine = new Coroutine(this, routine);
        Scene.Coroutines.Add(coroutine);
        Scene.Attempt(coroutine.Advance);
        Scene.Changed();
        return coroutine;
      }`,
      'Runs it to its first `yield`, and from then on a step a frame.',
    ),
    member(
      'public void StopCoroutine(Coroutine routine) { Verify("StopCoroutine"); routine.IsDone = true; }',
      'Stops one.',
    ),
    member(
      'public void StopAllCoroutines() { Verify("StopAllCoroutines"); foreach (Coroutine coroutine in Scene.Coroutines) if ((object)coroutine.Script == (object)this) coroutine.IsDone = true; }',
      'Stops all of its own.',
    ),
    member('public static void print(object message) { Debug.Log(message); }', 'Writes a line.'),
  ],
);

const coroutineTypes = [
  defineType(namespace, 'public sealed class Coroutine', 'An iterator that the game advances.', [
    hidden('internal readonly MonoBehaviour Script;'),
    hidden('internal readonly double StartedMs = Game.Ms();'),
    hidden('internal bool IsDone;'),
    hidden('private readonly Stack<IEnumerator> routines = new Stack<IEnumerator>();'),
    hidden('private int yieldedInFrame;'),
    hidden('private Func<bool> isDue;'),
    hidden(
      'internal Coroutine(MonoBehaviour script, IEnumerator routine) { Script = script; routines.Push(routine); }',
    ),
    hidden('internal object ResumeIfDue() => !IsDone && Game.Frame() > yieldedInFrame && isDue() ? Advance() : null;'),
    hidden(`internal object Advance() {
      while (routines.Count > 0 && !IsDone) {
        bool hasYielded;
        try { hasYielded = routines.Peek().MoveNext(); }
        catch { IsDone = true; throw; }
        if (!hasYielded) { routines.Pop(); continue; }
        object yielded = routines.Peek().Current;
        if (yielded is IEnumerator inner) { routines.Push(inner); continue; }
        double dueMs = Game.Ms() + (yielded is WaitForSeconds wait ? wait.Seconds * 1000.0 - 0.001 : 0);
        isDue = () => yielded is Coroutine other ? other.IsDone : Game.Ms() >= dueMs;
        yieldedInFrame = Game.Frame();
        return null;
      }
      IsDone = true;
      return null;
    }`),
  ]),
  defineType(namespace, 'public sealed class WaitForSeconds', 'Yielding it pauses a coroutine for a game time.', [
    hidden('internal readonly float Seconds;'),
    member('public WaitForSeconds(float seconds) { Seconds = seconds; }', 'Makes one.'),
  ]),
  ...[
    { name: 'WaitUntil', sign: '!' },
    { name: 'WaitWhile', sign: '' },
  ].map(({ name, sign }) =>
    defineType(
      namespace,
      `public sealed class ${name} : IEnumerator`,
      'Yielding it pauses a coroutine, and asks once a frame.',
      [
        hidden('private readonly Func<bool> predicate;'),
        member(`public ${name}(Func<bool> predicate) { this.predicate = predicate; }`, 'Makes one.'),
        member(`public bool MoveNext() => ${sign}predicate();`, 'Whether to go on waiting.'),
        member('public object Current => null;', 'Null, which waits a frame.'),
        member('public void Reset() { }', 'Does nothing.'),
      ],
    ),
  ),
];

const time = defineType(
  namespace,
  'public class Time',
  'The game’s clock, which moves once a frame. Only the main thread may read it.',
  [
    ['int', 'frameCount', 'Game.Frame()', 'The number of this frame.'],
    ['float', 'time', '(float)(Game.Ms() / 1000)', 'The game’s seconds at the start of this frame.'],
    ['float', 'deltaTime', '(float)(Game.DeltaMs() / 1000)', 'The seconds since the last frame, at most a third.'],
  ].map(([type, name, value, doc]) =>
    member(`public static ${type} ${name} { get { Scene.Verify("get_${name}"); return ${value}; } }`, doc),
  ),
);

const debug = defineType(namespace, 'public class Debug', 'The game’s log. Any thread may write to it.', [
  member('public static void Log(object message) { Console.WriteLine(message ?? "Null"); }', 'Writes a line.'),
  member(
    'public static void LogFormat(string format, params object[] args) { Log(string.Format(format, args)); }',
    'Writes a formatted line.',
  ),
  member('public static void LogWarning(object message) { Log(message); }', 'Writes a line.'),
  member('public static void LogError(object message) { Log(message); }', 'Writes a line.'),
  member(
    'public static void LogException(Exception exception) { Log(exception.GetType().Name + ": " + exception.Message); }',
    'Writes its type and message.',
  ),
]);

export const unityScriptTypes: readonly NativeType[] = [scene, monoBehaviour, ...coroutineTypes, time, debug];
