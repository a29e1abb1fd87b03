/** Text made safe for an address or a page. */
import { defineType, member, type NativeType } from '../declare';

export const webTextTypes: readonly NativeType[] = [
  defineType('System.Net', 'public static class WebUtility', 'Escapes text for the web.', [
    member(
      `public static string UrlEncode(string value) => value == null ? null : string.Concat(Enumerable.Select(Encoding.UTF8.GetBytes(value), code =>
        char.IsAsciiLetterOrDigit((char)code) || "-_.!*()".Contains((char)code) ? $"{(char)code}" : code == ' ' ? "+" : $"%{code:X2}"));`,
      'Escapes a value for a query string.',
    ),
    member(
      "public static string UrlDecode(string encodedValue) => encodedValue == null ? null : Uri.UnescapeDataString(encodedValue.Replace('+', ' '));",
      'Undoes UrlEncode.',
    ),
    member(
      `public static string HtmlEncode(string value) => value == null ? null : Regex.Replace(value, @"[<>&""'\\xA0-\\xFF]", found =>
        found.Value[0] switch { '<' => "&lt;", '>' => "&gt;", '&' => "&amp;", '"' => "&quot;", char other => $"&#{(int)other};" });`,
      'Escapes text for a page.',
    ),
  ]),
];
