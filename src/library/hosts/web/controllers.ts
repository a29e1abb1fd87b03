/** Enough of the three kinds of controller for their actions to compile. Nothing is routed: the program calls an action. */
import { defineType, hidden, type LibraryMember, member, type NativeType } from '../../declare';

const core = 'Microsoft.AspNetCore.Mvc';
const mvc = 'System.Web.Mvc';
const webApi = 'System.Web.Http';

function attributes(namespace: string, names: readonly string[]): NativeType[] {
  return names.map((name) =>
    defineType(namespace, `public sealed class ${name}Attribute : Attribute`, 'Has no effect here.', [
      member(`public ${name}Attribute(string template = null) { }`, 'Makes one.'),
    ]),
  );
}

const verbs = ['HttpGet', 'HttpPost', 'HttpPut', 'HttpDelete', 'Route'];

/** One class stands for every kind of result. */
function result(namespace: string, header: string): NativeType {
  return defineType(namespace, `public class ${header}`, 'What an action answers.', [
    hidden(
      `internal ${header.split(' ')[0]}(int statusCode, object value) { StatusCode = statusCode; Value = value; }`,
    ),
    member('public int StatusCode { get; }', 'Its status.'),
    member('public object Value { get; }', 'Its body, or null.'),
    member(
      'public override string ToString() => Value == null ? $"{StatusCode}" : $"{StatusCode} {Value}";',
      'Its status and body.',
    ),
  ]);
}

function answers(type: string, statuses: Readonly<Record<string, number>>): LibraryMember[] {
  return Object.entries(statuses).map(([name, status]) =>
    member(
      `public ${type} ${name}(object value = null) => new ${type}(${status}, value);`,
      `An answer with status ${status}.`,
    ),
  );
}

const apiStatuses = { Ok: 200, BadRequest: 400, NotFound: 404 };
const pageStatuses = { View: 200, Json: 200 };

const coreTypes = [
  defineType(core, 'public abstract class ControllerBase', 'Holds the actions of an ASP.NET Core service.', [
    member(
      'public Microsoft.AspNetCore.Http.HttpContext HttpContext { get; } = Microsoft.AspNetCore.Http.HttpContext.Current;',
      'The request in which it was made.',
    ),
    ...answers('ActionResult', { ...apiStatuses, Content: 200, Accepted: 202, NoContent: 204 }),
    member(
      'public ActionResult StatusCode(int statusCode, object value = null) => new ActionResult(statusCode, value);',
      'An answer with any status.',
    ),
  ]),
  defineType(
    core,
    'public abstract class Controller : ControllerBase',
    'Holds actions that answer with pages.',
    answers('ActionResult', pageStatuses),
  ),
  defineType(core, 'public interface IActionResult', 'What an action answers.'),
  result(core, 'ActionResult : IActionResult'),
  defineType(core, 'public sealed class ActionResult<TValue>', 'A value, or another answer.', [
    hidden('private ActionResult(TValue value, ActionResult result) { Value = value; Result = result; }'),
    member('public TValue Value { get; }', 'The value, if the action returned one.'),
    member('public ActionResult Result { get; }', 'The other answer, or null.'),
    member(
      'public static implicit operator ActionResult<TValue>(TValue value) => new ActionResult<TValue>(value, null);',
      'Wraps a value.',
    ),
    member(
      'public static implicit operator ActionResult<TValue>(ActionResult result) => new ActionResult<TValue>(default(TValue), result);',
      'Wraps another answer.',
    ),
  ]),
  ...attributes(core, [...verbs, 'ApiController', 'FromBody', 'FromQuery', 'FromRoute']),
];

const classicTypes = [
  defineType(mvc, 'public abstract class Controller', 'Holds the actions of a classic ASP.NET MVC site.', [
    member(
      'public System.Web.HttpContext HttpContext { get; } = System.Web.HttpContext.Current;',
      'The request in which it was made, on any thread.',
    ),
    ...answers('ActionResult', { ...pageStatuses, Content: 200, HttpNotFound: 404 }),
  ]),
  result(mvc, 'ActionResult'),
  ...attributes(mvc, verbs),
  defineType(
    webApi,
    'public abstract class ApiController',
    'Holds the actions of a classic Web API service.',
    answers('HttpActionResult', apiStatuses),
  ),
  defineType(webApi, 'public interface IHttpActionResult', 'What an action answers.'),
  result(webApi, 'HttpActionResult : IHttpActionResult'),
  ...attributes(webApi, [...verbs, 'FromBody']),
];

export const controllerTypes: readonly NativeType[] = [...coreTypes, ...classicTypes];
