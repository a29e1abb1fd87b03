/** Unity's objects. Only the main thread may use them, and one that has been destroyed passes for null. */
import { defineType, hidden, type LibraryMember, member, type NativeType } from '../../declare';

export const unityNamespace = 'UnityEngine';
const namespace = unityNamespace;

/** `write` is the statements of its setter. */
export function guarded(type: string, name: string, doc: string, read: string, write?: string): LibraryMember {
  const setter = write ? `set { Verify("set_${name}"); ${write} }` : '';
  return member(`public ${type} ${name} { get { Verify("get_${name}"); return ${read}; } ${setter} }`, doc);
}

const object = defineType(namespace, 'public class Object', 'The base of everything in a scene.', [
  hidden('internal bool IsDestroyed;'),
  hidden('internal string ObjectName = "";'),
  hidden('internal virtual UnityEngine.Object Named => this;'),
  hidden(`internal void Verify(string member) {
    Scene.Verify(member);
    if (IsDestroyed) throw new MissingReferenceException(
      $"The object of type '{GetType().Name}' has been destroyed but you are still trying to access it.\\nYour script should either check if it is null or you should not destroy the object.");
  }`),
  hidden('internal virtual void End() { IsDestroyed = true; }'),
  member(
    'public string name { get { Verify("GetName"); return Named.ObjectName; } set { Verify("SetName"); Named.ObjectName = value; } }',
    'The name of its game object.',
  ),
  member(
    'public static void Destroy(UnityEngine.Object obj) { Scene.Verify("Destroy"); if (obj != null) Scene.Doom(obj); }',
    'Destroys it at the end of the frame.',
  ),
  hidden(
    'private static object Alive(UnityEngine.Object it) { if ((object)it == null) return null; Ui.Use(it, false); return it.IsDestroyed ? null : (object)it; }',
  ),
  member(
    'public static bool operator ==(UnityEngine.Object x, UnityEngine.Object y) => (object)x == null || (object)y == null ? Alive(x) == Alive(y) : (object)x == (object)y;',
    'A destroyed object equals null.',
  ),
  member('public static bool operator !=(UnityEngine.Object x, UnityEngine.Object y) => !(x == y);', 'The opposite.'),
  member(
    'public static implicit operator bool(UnityEngine.Object exists) => exists != null;',
    'Whether it still exists.',
  ),
]);

const gameObject = defineType(
  namespace,
  'public sealed class GameObject : UnityEngine.Object',
  'A thing in the scene, made of components.',
  [
    hidden('private readonly List<Component> components = new List<Component>();'),
    hidden('internal bool IsActive = true;'),
    member(
      'public GameObject(string name = "New Game Object") { Scene.Verify("Internal_CreateGameObject"); ObjectName = name; AddComponent<Transform>(); }',
      'Makes one and puts it in the scene.',
    ),
    guarded('Transform', 'transform', 'Where it is.', '(Transform)components[0]'),
    guarded('bool', 'activeSelf', 'Whether its scripts run.', 'IsActive'),
    member(
      'public void SetActive(bool value) { Verify("SetActive"); IsActive = value; foreach (Component component in components.ToArray()) component.Refresh(); }',
      'Starts or stops its scripts.',
    ),
    member(
      `public T AddComponent<T>() where T : Component {
      Verify("Internal_AddComponentWithType");
      Scene.Adding = this;
      T component = Game.Create<T>();
      components.Add(component);
      component.Refresh();
      return component;
    }`,
      'Adds a script. Its `Awake` runs now, and its `Start` before the next `Update`.',
    ),
    member(
      `public T GetComponent<T>() {
      Verify("GetComponentFastPath");
      foreach (Component component in components) if (!component.IsDestroyed && component is T found) return found;
      return default(T);
    }`,
      'Its component of a type, or null.',
    ),
    hidden(`internal override void End() {
    for (int i = components.Count - 1; i >= 0; i--) if (!components[i].IsDestroyed) components[i].End();
    base.End();
  }`),
  ],
);

const component = defineType(namespace, 'public class Component : UnityEngine.Object', 'A part of a game object.', [
  hidden('internal readonly GameObject Owner;'),
  member(
    `public Component() {
      Owner = Scene.Adding ?? throw Ui.Refusal("making a component with new, which Unity does not allow either (use AddComponent)");
      Scene.Adding = null;
    }`,
    'Only `AddComponent` may make one.',
  ),
  hidden('internal override UnityEngine.Object Named => Owner;'),
  hidden('internal virtual void Refresh() { }'),
  guarded('GameObject', 'gameObject', 'What it is a part of.', 'Owner'),
  guarded('Transform', 'transform', 'Where its game object is.', 'Owner.transform'),
  member(
    'public T GetComponent<T>() => gameObject.GetComponent<T>();',
    'Another component of its game object, or null.',
  ),
]);

const axes = ['x', 'y', 'z'];
const vector = (part: (axis: string) => string): string => `new Vector3(${axes.map(part).join(', ')})`;
const directions = {
  zero: '0, 0, 0',
  one: '1, 1, 1',
  right: '1, 0, 0',
  left: '-1, 0, 0',
  up: '0, 1, 0',
  down: '0, -1, 0',
  forward: '0, 0, 1',
  back: '0, 0, -1',
};

const vector3 = defineType(namespace, 'public struct Vector3', 'A place or a direction.', [
  ...axes.map((axis) => member(`public float ${axis};`, 'A coordinate.')),
  member('public Vector3(float x, float y, float z = 0) { this.x = x; this.y = y; this.z = z; }', 'Makes one.'),
  ...Object.entries(directions).map(([name, parts]) =>
    member(`public static Vector3 ${name} => new Vector3(${parts});`, `(${parts}).`),
  ),
  member(
    `public static Vector3 operator +(Vector3 a, Vector3 b) => ${vector((axis) => `a.${axis} + b.${axis}`)};`,
    'The sum.',
  ),
  member(
    `public static Vector3 operator -(Vector3 a, Vector3 b) => ${vector((axis) => `a.${axis} - b.${axis}`)};`,
    'The difference.',
  ),
  member(
    `public static Vector3 operator *(Vector3 a, float d) => ${vector((axis) => `a.${axis} * d`)};`,
    'A multiple.',
  ),
  member('public static Vector3 operator *(float d, Vector3 a) => a * d;', 'A multiple.'),
  member(
    'public static Vector3 Lerp(Vector3 a, Vector3 b, float t) => a + (b - a) * Math.Max(0f, Math.Min(1f, t));',
    'A point between two.',
  ),
  member('public override string ToString() => $"({x:F2}, {y:F2}, {z:F2})";', 'Its coordinates.'),
]);

export const unityObjectTypes: readonly NativeType[] = [
  object,
  gameObject,
  component,
  defineType(namespace, 'public class Transform : Component', 'The place of a game object.', [
    hidden('private Vector3 place;'),
    guarded('Vector3', 'position', 'Where it is.', 'place', 'place = value;'),
    member('public void Translate(Vector3 translation) { position += translation; }', 'Moves it.'),
  ]),
  vector3,
  ...[
    ['UnityException', 'Something was used from another thread than the main one.'],
    ['MissingReferenceException', 'An object was used after it had been destroyed.'],
  ].map(([name, doc]) =>
    defineType(namespace, `public class ${name} : Exception`, doc, [
      member(`public ${name}(string message) : base(message) { }`, 'Makes one.'),
    ]),
  ),
  defineType(namespace, 'public sealed class SerializeField : Attribute', 'Has no effect here.'),
];
